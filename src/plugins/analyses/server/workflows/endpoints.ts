import { workflowRoutes } from '../../../../contracts/analyses';
import { handle } from '../../../../platform/http/endpoint';
import { deleteRun, getRun, listResults, listRuns } from './runs';
import { startRun } from './start-run';
import { createWorkflow, deleteWorkflow, getWorkflow, listWorkflows, updateWorkflow } from './workflows';

export const workflowEndpoints = [
  handle(workflowRoutes.list, ({ actor, query }) => listWorkflows(actor, query)),
  handle(workflowRoutes.create, ({ actor, body }) => createWorkflow(actor, body)),
  handle(workflowRoutes.get, ({ actor, params }) => getWorkflow(actor, params.id)),
  handle(workflowRoutes.update, ({ actor, params, body }) => updateWorkflow(actor, params.id, body)),
  handle(workflowRoutes.delete, ({ actor, params }) => deleteWorkflow(actor, params.id)),
  handle(workflowRoutes.listRuns, ({ actor, params, query }) => listRuns(actor, params.id, query)),
  handle(workflowRoutes.run, ({ actor, params, body }) => startRun(actor, params.id, body.scopes)),
  handle(workflowRoutes.getRun, ({ actor, params }) => getRun(actor, params)),
  handle(workflowRoutes.deleteRun, ({ actor, params }) => deleteRun(actor, params)),
  handle(workflowRoutes.results, ({ actor, params, query }) => listResults(actor, params, query)),
];
