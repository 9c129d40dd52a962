import 'fieldpipe';
import 'fieldpipe/drafts';
