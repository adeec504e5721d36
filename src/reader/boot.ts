import { paintRail } from './core/rail';
import { paintTheme } from './core/theme';

// This runs before the first paint, so that a dark page never flashes white, and no text moves aside.
paintTheme();
paintRail();
