// English is built in. This is the table to start a translation from.
import { ENGLISH } from '../i18n/english.js';
import type { Messages } from '../i18n/message-tables.js';

export const messages: Messages = { ...ENGLISH };
