-- The tables that the later files build on. They are no Strapi content types, so that none of Strapi's generic
-- doors (the Content Manager, generated routes, relations, data transfer) leads to them, and its schema sync
-- leaves them alone. In data of format 1, Strapi has made them.

CREATE TABLE IF NOT EXISTS tenants (
  id serial PRIMARY KEY,
  document_id varchar(255),
  slug varchar(255),
  name varchar(255),
  suspended boolean,
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);

CREATE TABLE IF NOT EXISTS members (
  id serial PRIMARY KEY,
  document_id varchar(255),
  tenant_id varchar(255),
  email varchar(255),
  name varchar(255),
  role varchar(255),
  blocked boolean,
  user_id integer,
  admin_user_id integer,
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);

CREATE TABLE IF NOT EXISTS collections (
  id serial PRIMARY KEY,
  document_id varchar(255),
  tenant_id varchar(255),
  slug varchar(255),
  name varchar(255),
  description text,
  visibility varchar(255),
  language varchar(255),
  open_contributions boolean,
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);

CREATE TABLE IF NOT EXISTS items (
  id serial PRIMARY KEY,
  document_id varchar(255),
  tenant_id varchar(255),
  collection_id varchar(255),
  slug text,
  title text,
  tags jsonb,
  position double precision,
  owner_id varchar(255),
  source_path text,
  source_hash varchar(255),
  source_version integer,
  last_version integer,
  published_version integer,
  draft_version integer,
  draft_state varchar(255),
  draft_owner_id varchar(255),
  draft_proposed boolean,
  draft_base integer,
  draft_from integer,
  draft_reason text,
  submitted_at timestamp(6),
  submitted_version integer,
  publish_at timestamp(6),
  archived boolean,
  deleted_at timestamp(6),
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);

CREATE TABLE IF NOT EXISTS item_versions (
  id serial PRIMARY KEY,
  document_id varchar(255),
  tenant_id varchar(255),
  item_id varchar(255),
  number integer,
  slug text,
  title text,
  description text,
  tags jsonb,
  language varchar(255),
  position double precision,
  review_by date,
  front_matter jsonb,
  markdown text,
  html text,
  toc jsonb,
  sections jsonb,
  links jsonb,
  content_hash varchar(255),
  author_id varchar(255),
  proposer_id varchar(255),
  note text,
  deleted_at timestamp(6),
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);

CREATE TABLE IF NOT EXISTS attachments (
  id serial PRIMARY KEY,
  document_id varchar(255),
  tenant_id varchar(255),
  item_id varchar(255),
  name text,
  media_type varchar(255),
  size integer,
  checksum varchar(255),
  version integer,
  author_id varchar(255),
  source_path text,
  deleted_at timestamp(6),
  created_at timestamp(6),
  updated_at timestamp(6),
  published_at timestamp(6)
);
