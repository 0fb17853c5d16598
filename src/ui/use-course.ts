import type * as Course from '../lessons/course';
import { useModule } from './use-module';

const load = (): Promise<typeof Course> => import('../lessons/course');

export const useCourse = (): typeof Course | undefined => useModule(load, 'The lessons');
