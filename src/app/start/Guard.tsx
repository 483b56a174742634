import { Component, type PropsWithChildren, type ReactNode } from 'react';
import { showFailure } from './failure';

/** An error while rendering gives a message, and not an empty page. */
export class Guard extends Component<PropsWithChildren, { readonly hasFailed: boolean }> {
  override state = { hasFailed: false };

  override componentDidCatch(thrown: unknown): void {
    this.setState({ hasFailed: true });
    showFailure(thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
