// What a worker runs. It serves the page's run, or else does one job.

import { measure } from '../../core/recording/measuring';
import type { Answers, Job } from './jobs';
import type { Request } from './protocol';
import { Server } from './server';
import { isEarlyWorker } from './spawn';
import { warmUp } from './warm-up';

const server = new Server((reply) => postMessage(reply));
let hasHeard = false;
if (isEarlyWorker()) warmUp(() => !hasHeard);
addEventListener('message', ({ data }: MessageEvent<Request | { readonly job: Job }>) => {
  hasHeard = true;
  // A rejected promise would not reach the page, and an error does.
  if ('job' in data) work(data.job).catch(reportError);
  else server.receive(data);
});

async function work(job: Job): Promise<void> {
  for (const answer of await answersTo(job)) postMessage(answer);
}

/** A job's code is unpacked and evaluated only in a worker that is given that job. */
async function answersTo(job: Job): Promise<Iterable<Answers[Job['kind']]>> {
  switch (job.kind) {
    case 'measure':
      return measure(job.setup.source, job.setup, job.integer, job.experiment);
    case 'export':
      return (await import('./exporting')).exporting(job);
    case 'translate': {
      const { translate } = await import('../../core/translate');
      return [translate(job.setup.source, job.to, job.setup)];
    }
    case 'type':
    case 'subterm':
      return [(await import('./typing')).typesFor(job)];
    case 'rehearse':
    case 'handout': {
      const lecture = (await import('../../lecture/rehearse')).rehearse(job.text);
      if (job.kind === 'rehearse') return [lecture];
      return [(await import('../../lecture/handout')).handoutOf(lecture)];
    }
  }
}
