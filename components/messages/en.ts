// English is built in. This is the table to start a translation from.
import { ENGLISH } from '../foundation/english.js';
import type { Messages } from '../foundation/message-tables.js';

export const messages: Messages = { ...ENGLISH };
