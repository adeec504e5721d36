CREATE TABLE IF NOT EXISTS tabular_reviews (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  owner_id varchar(255) NOT NULL REFERENCES members (document_id),
  name text NOT NULL,
  visibility text NOT NULL CHECK (visibility IN ('private', 'tenant')),
  -- No foreign key, because a review outlives its shelf.
  scope jsonb NOT NULL,
  columns jsonb NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  refreshed_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id)
);

CREATE TABLE IF NOT EXISTS workflows (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  owner_id varchar(255) NOT NULL REFERENCES members (document_id),
  name text NOT NULL,
  description text NOT NULL,
  visibility text NOT NULL CHECK (visibility IN ('private', 'tenant')),
  steps jsonb NOT NULL,
  default_scope jsonb NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id)
);

CREATE TABLE IF NOT EXISTS workflow_runs (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  workflow_id varchar(255) NOT NULL,
  owner_id varchar(255) NOT NULL REFERENCES members (document_id),
  steps jsonb NOT NULL,
  scopes jsonb NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id),
  FOREIGN KEY (tenant_id, workflow_id) REFERENCES workflows (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS workflow_runs_workflow ON workflow_runs (workflow_id, owner_id);

-- One piece of background work with its outcome: a cell of a review, or a result of a run.
CREATE TABLE IF NOT EXISTS analysis_tasks (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  review_id varchar(255),
  run_id varchar(255),
  analysis_id varchar(255) GENERATED ALWAYS AS (coalesce(review_id, run_id)) STORED,
  -- A column's id, or a step's place.
  slot text NOT NULL,
  -- Null for a prompt put to the run's whole scope.
  item_id varchar(255) REFERENCES items (document_id),
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'done', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  outcome jsonb,
  item_version integer,
  -- Every version that the outcome may draw on. It is shown only to those who can read them all.
  drawn_from jsonb NOT NULL DEFAULT '[]',
  CHECK ((review_id IS NULL) <> (run_id IS NULL)),
  UNIQUE (analysis_id, item_id, slot),
  FOREIGN KEY (tenant_id, review_id) REFERENCES tabular_reviews (tenant_id, id) ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, run_id) REFERENCES workflow_runs (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS analysis_tasks_pending ON analysis_tasks (analysis_id, id)
  WHERE status = 'pending';
CREATE INDEX IF NOT EXISTS analysis_tasks_review ON analysis_tasks (review_id) WHERE review_id IS NOT NULL;
CREATE INDEX IF NOT EXISTS analysis_tasks_run ON analysis_tasks (run_id) WHERE run_id IS NOT NULL;

CREATE TABLE IF NOT EXISTS notes (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  member_id varchar(255) NOT NULL REFERENCES members (document_id),
  title text NOT NULL,
  markdown text NOT NULL,
  html text NOT NULL,
  -- No foreign key, because a note outlives its chat.
  chat_id varchar(255),
  item_id varchar(255) REFERENCES items (document_id),
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX IF NOT EXISTS notes_member ON notes (member_id, updated_at DESC);
