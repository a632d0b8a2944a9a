// Not typed with Mullion's `Shape`: the package is installed in each application, and not here.
export const HALL = { id: 'hall', type: 'rect' as const, x: 20, y: 20, width: 60, height: 40, label: 'Hall' };
