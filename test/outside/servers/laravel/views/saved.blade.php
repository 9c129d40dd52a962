<h1>Saved</h1>
<p role="status">{{ session('status') }}</p>
