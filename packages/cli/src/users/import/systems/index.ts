import { columnKey } from '../../tables/table.ts';
import { auth0 } from './auth0.ts';
import { authJs } from './authjs.ts';
import { clerk } from './clerk.ts';
import { django } from './django.ts';
import { firebase } from './firebase.ts';
import { keycloak } from './keycloak.ts';

export const SYSTEMS = [auth0, clerk, firebase, keycloak, django, authJs];

/** Further keys that identify a header line. */
export const SYSTEM_KEYS = SYSTEMS.flatMap(({ renames = {} }) => Object.keys(renames).map(columnKey));
