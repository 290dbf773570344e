// What a move removed. It stands apart from the move, so that a summary need not load that.

/** Why something went from a slide. Nothing goes for any other reason. */
export type Removal = 'empty-placeholder' | 'bar' | 'background' | 'master-picture';

/** The keys of `details.applyTemplate.removed`. */
export type RemovedKind = Removal | 'layout' | 'layout-picture' | 'layout-shape';
