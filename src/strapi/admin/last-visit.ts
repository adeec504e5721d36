/** Strapi forgets the page when a sign-in runs out. By the id of the panel's user, the hub's page that they were on. */
export const lastVisits = new Map<unknown, string>();
