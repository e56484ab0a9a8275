import type { ReactElement } from 'react';
import { Link } from 'react-router';

export default function Rooms(): ReactElement {
  return (
    <main>
      <h1>Rooms</h1>
      <p>The studio seats 12, and the hall 40.</p>
      <Link to="/">Plan a workshop</Link>
    </main>
  );
}
