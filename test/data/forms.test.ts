import { testForms } from './forms.ts';

testForms(new URL('forms/', import.meta.url));
