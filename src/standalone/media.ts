/** Strapi serves this folder of the data folder to anyone. Its `uploads` are the media library's files. */
export const PUBLIC_FOLDER = 'strapi-public';
export const MEDIA_FOLDER = `${PUBLIC_FOLDER}/uploads`;
