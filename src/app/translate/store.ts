import { tuningOf } from '../../core/options';
import { translate, type TranslationId } from '../../core/translate';
import { open } from '../store/opening';
import { useApp } from '../store/state';

/** The translation is a new program, so Back returns to the original. */
export function openTranslation(to: TranslationId): void {
  const { setup } = useApp.getState();
  const result = translate(setup.source, to, setup);
  if ('error' in result) {
    const { line, column, message } = result.error;
    useApp.setState({ notice: `Not translated. Line ${line}, column ${column}: ${message}` });
    return;
  }
  const { source, syntax, order, able } = result;
  const machine = able.includes(setup.machine) ? setup.machine : undefined;
  open({ source, syntax, order, machine, ...tuningOf(setup) });
}
