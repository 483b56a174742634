import type { CSSProperties, ReactNode } from 'react';

interface Props {
  readonly title: string;
  readonly className: string;
  /** What stands at the right of the title. */
  readonly tools?: ReactNode;
  readonly style?: CSSProperties;
  readonly children: ReactNode;
}

export function Panel({ title, className, tools, style, children }: Props): ReactNode {
  return (
    <section className={`panel ${className}`} style={style} aria-label={title}>
      <div className="heading">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}
