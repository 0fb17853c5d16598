import { useEffect, useState } from 'react';

/** Whether a condition has held for at least `ms` without a break. */
export function useLasting(holds: boolean, ms: number): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!holds) return undefined;
    const timer = setTimeout(() => setLasted(true), ms);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [holds, ms]);
  return holds && hasLasted;
}
