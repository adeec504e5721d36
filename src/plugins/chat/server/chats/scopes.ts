import type { NamedScope } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
