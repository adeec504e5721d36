import { Store } from './store';

export interface Toast {
  message: string;
  link?: { label: string; href: string };
}

export const currentToast = new Store<Toast | null>(null);

export function toast(message: string, link?: Toast['link']): void {
  currentToast.set({ message, link });
}
