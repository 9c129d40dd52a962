import { defineFeature } from '../dom/features.js';
import { judgeReply } from '../http/verdict.js';

// Lets an async validator return a `Response`, or the reply of an HTTP client such as axios.
defineFeature('replies', { judgeReply });
