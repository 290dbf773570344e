export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
