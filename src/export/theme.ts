/** In the order of the arguments of CSS's `light-dark()`. */
export const THEMES = ['light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];
