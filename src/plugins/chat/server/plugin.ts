import { chatRoutes as routes } from '../../../contracts/chat';
import { clientLeft } from '../../../platform/http/connection';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { rateLimit } from '../../../platform/rate-limit';
import { settings } from '../../../settings';
import { acceptQuestion } from './chats/ask';
import { changeChat, createChat, findChat, listChats, removeChat } from './chats/chat';
import { presentChat, presentChats } from './chats/present';
import { streamAnswer } from './stream';

const publicQuestions = rateLimit('questions', settings.TECHDOCS_PUBLIC_QUESTIONS_PER_MINUTE, 60);

export default definePlugin({
  name: 'chat',
  endpoints: [
    handle(routes.ask, async ({ actor, body, ctx }) => {
      if (actor.role === 'anonymous') await publicQuestions.take(ctx.ip);
      const signal = clientLeft(ctx);
      const question = await acceptQuestion(actor, body);
      return body.stream ? streamAnswer(ctx, question, signal) : question.answer({ signal });
    }),
    handle(routes.list, async ({ actor, query }) => presentChats(actor, await listChats(actor, query))),
    handle(routes.create, async ({ actor, body }) => presentChat(actor, await createChat(actor, body))),
    handle(routes.get, async ({ actor, params }) => presentChat(actor, await findChat(actor, params.id))),
    handle(routes.update, async ({ actor, params, body }) =>
      presentChat(actor, await changeChat(actor, params.id, body)),
    ),
    handle(routes.remove, ({ actor, params }) => removeChat(actor, params.id)),
  ],
});
