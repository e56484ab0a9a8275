export { FormDevtools } from './form-devtools';
