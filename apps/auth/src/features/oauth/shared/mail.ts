import { defineNotice } from '../../../core/shared/notices.ts';

/** It does not name the app, whose name may be a stranger's text. */
export const appConnectedMail = defineNotice('app_connected', 'app_connected.heading', 'app_connected.text');
