// The Lezer plugin compiles the grammar's term numbers into this module.
export const Comment: number;
export const UnclosedComment: number;
export const ControlName: number;
export const Letter: number;
export const Attribute: number;
export const QuotedString: number;
export const Dialect_dots: number;
export const Dialect_editor: number;
