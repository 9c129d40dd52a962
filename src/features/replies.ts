import { judgeReply } from '../http/verdict.js';
import { defineFeature } from '../model/features.js';

// Lets an async validator return a `Response`, or the reply of an HTTP client such as axios.
defineFeature('replies', { judgeReply });
