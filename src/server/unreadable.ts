/** Ends the reading of a submission. Its message is for the client, and names the cause. */
export class Unreadable extends Error {}
