export const AUTOFIT_MODES = ['keep', 'fit', 'refit', 'shrink', 'resize', 'bake', 'none'] as const;
