import createMarkdownIt, { type Delimiter, type MarkdownIt, type Token } from 'markdown-it';

/** markdown-it's own constructor sets each field through a helper, which took a tenth of a page's time. */
class LeanToken {
  map = null;
  children = null;
  attrs = null;
  meta = null;
  content = '';
  markup = '';
  info = '';
  hidden = false;

  constructor(
    readonly type: string,
    readonly tag: string,
    readonly nesting: Token['nesting'],
    readonly level: number,
    readonly block: boolean,
  ) {}
}
Object.setPrototypeOf(LeanToken.prototype, createMarkdownIt.Token.prototype);

function add(tokens: Token[], token: LeanToken): Token {
  tokens.push(token as Token);
  return token as Token;
}

/** The parser's states, as they are but for how they make a token. */
export function leanTokens(md: MarkdownIt): void {
  md.block.State = class extends md.block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const level = nesting < 0 ? --this.level : nesting > 0 ? this.level++ : this.level;
      return add(this.tokens, new LeanToken(type, tag, nesting, level, true));
    }
  };

  md.inline.State = class extends md.inline.State {
    override pushPending(): Token {
      const token = add(this.tokens, new LeanToken('text', '', 0, this.pendingLevel, false));
      token.content = this.pending;
      this.pending = '';
      return token;
    }

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (this.pending) this.pushPending();
      const level = nesting < 0 ? --this.level : nesting > 0 ? this.level++ : this.level;
      if (nesting < 0) this.delimiters = this._prev_delimiters.pop() as Delimiter[];
      if (nesting > 0) {
        this._prev_delimiters.push(this.delimiters);
        this.delimiters = [];
      }
      this.pendingLevel = this.level;
      this.tokens_meta.push(nesting > 0 ? { delimiters: this.delimiters } : undefined);
      return add(this.tokens, new LeanToken(type, tag, nesting, level, false));
    }
  };
}
