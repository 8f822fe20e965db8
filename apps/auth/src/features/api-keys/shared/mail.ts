import { defineNotice } from '../../../core/shared/notices.ts';

export const keyCreatedMail = defineNotice('key_created', 'key_created.heading', 'key_created.text');
