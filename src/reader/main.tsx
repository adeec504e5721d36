import { render } from 'preact';
import { startRouter } from './core/router';
import { resumeSession } from './core/sign-in';
import { followTheme } from './core/theme';
import { Shell } from './shell/shell';
import { Failure } from './ui/states';

const root = document.body.appendChild(document.createElement('div'));

followTheme();
startRouter();
resumeSession().then(
  () => render(<Shell />, root),
  (error: unknown) => render(<Failure error={error} retry={() => location.reload()} />, root),
);
