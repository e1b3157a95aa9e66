"""Makes every call that aiolinkding has against the empty library at LINKDING_URL, with LINKDING_TOKEN."""

import asyncio
import os
from collections.abc import Awaitable
from typing import Any

from aiolinkding import async_get_client
from aiolinkding.client import Client
from aiolinkding.errors import InvalidTokenError, RequestError, UnknownEndpointError

URL = os.environ["LINKDING_URL"]


def expect(found: Any, wanted: Any) -> None:
    if found != wanted:
        raise AssertionError(f"Expected {wanted!r}, but got {found!r}")


async def expect_refusal(call: Awaitable[Any], kind: type[Exception], words: str = "") -> None:
    try:
        await call
    except kind as error:
        expect((type(error), words in str(error)), (kind, True))
    else:
        raise AssertionError(f"Expected {kind.__name__}")


async def ids(page: Awaitable[dict[str, Any]]) -> list[int]:
    return [bookmark["id"] for bookmark in (await page)["results"]]


async def use_bookmarks(client: Client) -> None:
    bookmarks = client.bookmarks
    soup = await bookmarks.async_create(
        "https://example.org/soup", title="Crème de potiron", notes="Less salt", tag_names=["to cook", "autumn"]
    )
    stew = await bookmarks.async_create("https://example.org/stew", unread=True)
    expect(soup["tag_names"], ["autumn", "to-cook"])
    expect(await bookmarks.async_get_single(soup["id"]), soup)
    expect(await ids(bookmarks.async_get_all()), [stew["id"], soup["id"]])
    expect(await ids(bookmarks.async_get_all(limit=1, offset=1)), [soup["id"]])
    expect(await ids(bookmarks.async_get_all(query="potiron #to-cook not !unread")), [soup["id"]])

    again = await bookmarks.async_create("https://example.org/soup/", description="Orange")
    expect((again["id"], again["notes"], again["description"]), (soup["id"], "Less salt", "Orange"))
    changed = await bookmarks.async_update(soup["id"], title="Soup")
    expect((changed["title"], changed["tag_names"]), ("Soup", soup["tag_names"]))

    await bookmarks.async_archive(stew["id"])
    expect(await ids(bookmarks.async_get_archived()), [stew["id"]])
    expect(await ids(bookmarks.async_get_all()), [soup["id"]])
    await bookmarks.async_unarchive(stew["id"])
    expect(await ids(bookmarks.async_get_archived()), [])

    await bookmarks.async_delete(stew["id"])
    await expect_refusal(bookmarks.async_get_single(stew["id"]), UnknownEndpointError)
    await expect_refusal(bookmarks.async_create("javascript:1"), RequestError, "'url'")


async def use_tags(client: Client) -> None:
    tags = (await client.tags.async_get_all())["results"]
    expect([tag["name"] for tag in tags], ["autumn", "to-cook"])
    expect(await client.tags.async_get_single(tags[1]["id"]), tags[1])
    # This release sends the name under a wrong key, which linkding refuses too.
    await expect_refusal(client.tags.async_create("new"), RequestError, "'name'")


async def main() -> None:
    client = await async_get_client(URL, os.environ["LINKDING_TOKEN"])
    await use_bookmarks(client)
    await use_tags(client)
    expect((await client.user.async_get_profile())["enable_sharing"], False)
    stranger = await async_get_client(f"{URL}/", "wrong")
    await expect_refusal(stranger.bookmarks.async_get_all(), InvalidTokenError)
    print("aiolinkding: every call was answered as expected.")


asyncio.run(main())
