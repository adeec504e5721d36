import { paintTheme } from './core/theme';

// This runs before the first paint, so that a dark page never flashes white.
paintTheme();
