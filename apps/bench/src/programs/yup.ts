import { fold, type Trial, type Workload } from '../workload.js';
import { loadCities, sample, type City } from './cities.js';
import { race } from './program.js';

/** A form that builds its schema each time it is drawn. yup sorts the fields by their references. */
async function validateForms({
  number,
  object,
  ref,
  string,
}: typeof import('yup')): Promise<Trial> {
  const validate = ({ cityId, name, country, adminCode, population, loc }: City): object =>
    object({
      title: ref('name'),
      region: string().when('country', ([code], field) =>
        code === 'US' ? field.required() : field,
      ),
      voters: number().max(ref('population')),
      id: number().required(),
      name: string().required(),
      country: string().length(2),
      population: number().min(0),
      latitude: number().min(-90).max(90),
    }).validateSync({
      id: cityId,
      name,
      country,
      region: adminCode,
      population,
      voters: population >> 1,
      latitude: loc.coordinates[1],
    });
  const cities = sample(await loadCities(), 1000);
  return {
    operations: cities.length,
    run: () => cities.reduce((sum, city) => fold(sum, Object.keys(validate(city)).length), 0),
    // The fields come in the order of the sort, and several orders are right.
    results: () => cities.map((city) => Object.entries(validate(city)).sort()),
  };
}

export const programsOnGraph: Workload[] = [
  {
    name: 'yup, build a schema and validate, on Graph',
    size: 8,
    target: [0.95, 1.05],
    contenders: race(
      { program: 'yup', dependency: 'toposort', adapter: 'toposort' },
      validateForms,
    ),
  },
];
