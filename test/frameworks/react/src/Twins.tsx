import { SqueezeStack } from 'mullion/react';
import { useState } from 'react';

const STEPS = [
  { translate: 'no', draggable: 'false', spellCheck: 'false', contentEditable: 'false', hidden: false, title: 'A' },
  { translate: 'yes', draggable: true, spellCheck: false, contentEditable: true, hidden: true, 'aria-busy': true },
  { className: 'wide', tabIndex: 0 },
] as const;

export function Twins() {
  const [step, setStep] = useState(0);
  return (
    <>
      <button id="next-attributes" onClick={() => setStep(step + 1)}>
        Next
      </button>
      <section id="twins">
        <SqueezeStack {...STEPS[step]} />
        <div {...STEPS[step]} />
      </section>
    </>
  );
}
