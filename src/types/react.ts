import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { EventsOf, Tags } from './props.js';

/** React listens for whatever follows `on`, letter for letter: `onfp-submit`. */
type Listeners<Events> = { [Type in keyof Events & string as `on${Type}`]?: (event: Events[Type]) => void };

type Elements = {
  [Tag in keyof Tags]: DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']> &
    Tags[Tag]['props'] &
    Listeners<EventsOf<Tag>>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its tags in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with React's
    interface IntrinsicElements extends Elements {}
  }
}
