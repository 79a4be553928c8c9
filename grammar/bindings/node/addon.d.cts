export function requireAddon(): unknown;
