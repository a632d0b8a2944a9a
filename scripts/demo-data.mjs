import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';

/** Turns the postal codes of vega-datasets (from GeoNames, CC BY 4.0) into the JSON that the demo loads. */
export function writeDemoData() {
  const csv = readFileSync('node_modules/vega-datasets/data/zipcodes.csv', 'utf8');
  const places = csvParse(csv, ({ zip_code, city, county, state, latitude, longitude }) => ({
    zip: zip_code,
    city,
    county,
    state,
    latitude: Number(Number(latitude).toFixed(3)),
    longitude: Number(Number(longitude).toFixed(3)),
  }));
  mkdirSync('demo/data', { recursive: true });
  writeFileSync('demo/data/postal-codes.json', JSON.stringify(places));
}
