/** Tells the embedded database that a connection's reads may run inside another's transaction. */
export const OVERTAKING_NAME = 'techdocs-overtaking';
