// For a bundle that wants its own words, and no element with them.
export { type Messages, setMessages } from './elements/messages.js';
