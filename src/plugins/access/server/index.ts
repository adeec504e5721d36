export { generatePassword } from './accounts/accounts';
export { anonymousActor, demand, memberActor, systemActor, visiting } from './actors';
export { onChangeRecorded, recordChange, type RecordedChange } from './changes';
export { checkGrants, grantedTo } from './groups/grants';
export { guard, identify } from './guard';
export { createMember } from './members/create-member';
export { ensureFirstAdmin } from './members/first-admin';
export { resetPassword } from './members/update-member';
export { findTenant, type Tenant } from './tenants/tenant';
