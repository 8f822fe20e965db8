<h1>Gatehouse</h1>
