export default async function Page({ searchParams }) {
  return <h1>{`${new URLSearchParams(await searchParams)}`}</h1>;
}
