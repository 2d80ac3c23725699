import { render } from 'preact';
import { Panel } from './panel';
import './styles/index.css';

render(<Panel />, document.body);
