import { Component, type ReactNode } from 'react';

interface Props {
  /** The picture is tried again whenever this changes. */
  revision: unknown;
  children: ReactNode;
}

interface State {
  hasFailed: boolean;
}

/**
 * Keeps the page alive when a picture cannot be drawn. Steps that another version of the site saved
 * can cause that, and would otherwise leave the page blank after every reload. O(1).
 */
export class StageGuard extends Component<Props, State> {
  override state: State = { hasFailed: false };

  static getDerivedStateFromError(): State {
    return { hasFailed: true };
  }

  override componentDidUpdate(before: Props, { hasFailed }: State): void {
    if (hasFailed && before.revision !== this.props.revision) this.setState({ hasFailed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <div className="picture">
        <p role="alert" className="problem">
          These steps cannot be drawn. Press Undo or Start over.
        </p>
      </div>
    );
  }
}
