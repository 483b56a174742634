// Drop-down menus, with the roles and the keys that ARIA gives a menu button.

import { createContext, useContext, useEffect, useId, useLayoutEffect, useState } from 'react';
import type {
  ComponentProps,
  KeyboardEvent,
  MouseEvent,
  PropsWithChildren,
  ReactNode,
} from 'react';
import './Menu.css';
import { Popup, type Opening } from './Popup';

/** On its way into a submenu, the mouse may cross other items for this long. */
const CROSSING_MS = 300;

/** Closes the whole menu once an item is chosen. */
const Closing = createContext<(isByKey: boolean) => void>(() => undefined);

interface MenuProps {
  readonly label: string;
  /** What a narrow screen shows in place of the label. */
  readonly brief?: string | undefined;
  readonly className?: string;
  readonly title?: string;
  /** They are rendered only while the menu is open. */
  readonly children: ReactNode;
}

export function Menu({ label, brief, className = '', title, children }: MenuProps): ReactNode {
  const [opening, setOpening] = useState<Opening | null>(null);

  useLayoutEffect(() => {
    if (!opening) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      const isInside =
        target instanceof Element && (target.closest('.menu') || opening.anchor.contains(target));
      if (!isInside) setOpening(null);
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, closeIfOutside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [opening]);

  // A keyboard user needs the focus back. For a mouse user it would turn Space into "open again".
  function close(isByKey: boolean): void {
    setOpening(null);
    if (isByKey) opening?.anchor.focus();
  }

  return (
    <>
      <button
        id={useId()}
        type="button"
        className={`menu-button ${className}`}
        title={title}
        aria-label={brief && label}
        aria-haspopup="menu"
        aria-expanded={opening !== null}
        data-brief={brief}
        onClick={(event) => setOpening(opening ? null : openingBy(event))}
        onKeyDown={(event) => event.key === 'ArrowDown' && setOpening(openingByKey(event))}
      >
        <span className={brief && 'spare'}>{label}</span>
      </button>
      {opening && (
        <Closing.Provider value={close}>
          <Popup {...opening} onLeave={() => close(true)}>
            {children}
          </Popup>
        </Closing.Provider>
      )}
    </>
  );
}

/** A click that a key makes has no count. */
function openingBy({ currentTarget, detail }: MouseEvent<HTMLElement>): Opening {
  return { anchor: currentTarget, isByKey: detail === 0 };
}

function openingByKey(event: KeyboardEvent<HTMLElement>): Opening {
  event.preventDefault();
  return { anchor: event.currentTarget, isByKey: true };
}

interface Words {
  readonly label: string;
  readonly hint?: string | undefined;
}

/** The item under the mouse has the focus, so the keys go on from there. */
function Item({ label, hint, ...item }: Words & ComponentProps<'div'>): ReactNode {
  return (
    <div
      className="item"
      role="menuitem"
      tabIndex={-1}
      onPointerMove={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
      {...item}
    >
      {label}
      {hint && <small>{hint}</small>}
    </div>
  );
}

interface ItemProps extends Words {
  /** Given, as true or false, only for an item that can be ticked. */
  readonly isChosen?: boolean;
  readonly isDisabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({ label, hint, isChosen, isDisabled, onSelect }: ItemProps): ReactNode {
  const close = useContext(Closing);
  return (
    <Item
      label={label}
      hint={hint}
      role={isChosen === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked={isChosen}
      aria-disabled={isDisabled}
      onClick={({ detail }) => {
        if (isDisabled) return;
        close(detail === 0);
        onSelect();
      }}
    />
  );
}

/** An item that opens a menu of its own. */
export function Submenu({ children, ...words }: PropsWithChildren<Words>): ReactNode {
  const [opening, setOpening] = useState<Opening | null>(null);

  useEffect(() => {
    const parent = opening?.anchor.closest('.menu');
    if (!opening || !parent) return undefined;
    let timer: number | undefined;
    const closeIfLeft = (): void => {
      const { activeElement } = document;
      if (parent.contains(activeElement) && activeElement !== opening.anchor) setOpening(null);
    };
    const checkSoon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(closeIfLeft, CROSSING_MS);
    };
    parent.addEventListener('focusin', checkSoon);
    return () => {
      clearTimeout(timer);
      parent.removeEventListener('focusin', checkSoon);
    };
  }, [opening]);

  function leave(): void {
    opening?.anchor.focus();
    setOpening(null);
  }

  return (
    <>
      <Item
        {...words}
        id={useId()}
        aria-haspopup="menu"
        aria-expanded={opening !== null}
        onClick={(event) => setOpening(openingBy(event))}
        onKeyDown={(event) => event.key === 'ArrowRight' && setOpening(openingByKey(event))}
      />
      {opening && (
        <Popup {...opening} isBeside onLeave={leave}>
          {children}
        </Popup>
      )}
    </>
  );
}

interface ChoicesProps<Value> {
  readonly of: readonly { readonly value: Value; readonly label: string; readonly hint?: string }[];
  readonly chosen: Value | undefined;
  readonly onSelect: (value: Value) => void;
}

/** An item for each value, with a tick at the chosen one. */
export function MenuChoices<Value>({ of, chosen, onSelect }: ChoicesProps<Value>): ReactNode {
  return of.map(({ value, ...words }, i) => (
    <MenuItem key={i} {...words} isChosen={value === chosen} onSelect={() => onSelect(value)} />
  ));
}

export function MenuGroup({ label, children }: PropsWithChildren<{ label?: string }>): ReactNode {
  return (
    <div role="group" className="group" aria-label={label}>
      {label && <div className="label">{label}</div>}
      {children}
    </div>
  );
}

interface GroupsProps<Entry> {
  readonly entries: readonly Entry[];
  readonly by: (entry: Entry) => string;
  readonly children: (members: readonly Entry[]) => ReactNode;
}

/** A group for each heading, in the order in which they first come. */
export function MenuGroups<Entry>({ entries, by, children }: GroupsProps<Entry>): ReactNode {
  return Array.from(new Set(entries.map(by)), (label) => (
    <MenuGroup key={label} label={label}>
      {children(entries.filter((entry) => by(entry) === label))}
    </MenuGroup>
  ));
}
