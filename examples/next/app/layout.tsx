import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import './style.css';

export const metadata: Metadata = { title: 'rapid-form with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
