import type { ComponentType, ElementType } from 'react';
import type { Capability } from '../contracts/roles';
import type { Slots } from './slots';

export const SECTIONS = ['Write', 'Moderate', 'Tenant', 'Hub'] as const;

export interface MenuEntry {
  label: string;
  icon: ElementType;
  section: (typeof SECTIONS)[number];
  position: number;
  Badge?: ComponentType;
}

export interface PanelPage {
  path: string;
  capability: Capability;
  load: () => Promise<{ default: ComponentType }>;
  menu?: MenuEntry;
}

/** What a plugin adds to the panel: pages of its own, and parts of other plugins' pages. */
export interface PanelPlugin extends Partial<Slots> {
  pages?: PanelPage[];
}
