import { services, type Answer, type Call } from './services';

addEventListener('message', async ({ data: { id, name, values } }: MessageEvent<Call>) => {
  let answer: Answer;
  try {
    answer = { id, result: await Reflect.apply(services[name], undefined, values) };
  } catch (error) {
    answer = { id, failure: String(error) };
  }
  postMessage(answer);
});

postMessage('loaded');
